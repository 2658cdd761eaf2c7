-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "117b5e9621d1",
    install = "forky zsh",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
