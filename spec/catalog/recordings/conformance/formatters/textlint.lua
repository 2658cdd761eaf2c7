-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "87c64c8a20c4",
    install = "npm textlint@15.8.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
