-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "1587cbad9d31",
    install = "npm doctoc@2.5.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
