-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "d6f2e35561d3",
    install = "crates eugene@0.8.3",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
