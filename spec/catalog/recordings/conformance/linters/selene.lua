-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "6ec6b27a5d5c",
    install = "crates selene@0.31.0",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "failed",
      unsaved = "passed"
    }
  } }
