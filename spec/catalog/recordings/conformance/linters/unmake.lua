-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "3bea09fa2557",
    install = "crates unmake@0.0.27",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
