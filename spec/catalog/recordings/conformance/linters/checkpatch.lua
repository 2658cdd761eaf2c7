-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "d3512f3a0b1d",
    install = "bookworm linux-source-6.1",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
