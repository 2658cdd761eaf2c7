-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "8c3fbccf1d64",
    install = "npm blade-formatter@1.44.4",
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
