-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "c4f0820718b1",
    install = "npm textlint@15.8.0",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
