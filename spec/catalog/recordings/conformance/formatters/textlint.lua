-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "e2b481faed4e",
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
