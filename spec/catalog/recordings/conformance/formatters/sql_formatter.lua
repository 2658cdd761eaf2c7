-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "3a263fbbc8fe",
    install = "npm sql-formatter@15.9.0",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
