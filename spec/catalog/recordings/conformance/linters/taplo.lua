-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "e17c51f5a3f2",
    install = "npm @taplo/cli@0.7.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "failed",
      unsaved = "passed"
    }
  } }
