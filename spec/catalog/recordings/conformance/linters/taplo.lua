-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "335f6fd32daf",
    install = "npm @taplo/cli@0.7.0",
    rows = {
      broken = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "failed",
      unsaved = "passed"
    }
  } }
