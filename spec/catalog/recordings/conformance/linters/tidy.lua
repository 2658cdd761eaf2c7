-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "a3e68d0cc5d5",
    install = "forky tidy",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
