-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "14c1a1954ea0",
    install = "npm squawk-cli@2.66.0",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
