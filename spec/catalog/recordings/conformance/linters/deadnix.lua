-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "a8382c8d4391",
    install = "crates deadnix@1.3.1",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
