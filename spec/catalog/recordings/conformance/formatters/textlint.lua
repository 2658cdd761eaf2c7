-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "4aa967fb26d1",
    install = "npm textlint@15.8.0",
    rows = {
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
