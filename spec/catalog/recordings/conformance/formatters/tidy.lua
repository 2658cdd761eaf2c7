-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "8ca61a70f67c",
    install = "forky tidy",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
