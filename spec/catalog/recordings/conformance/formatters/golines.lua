-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "a1f6f8d45916",
    install = "go github.com/segmentio/golines@v0.13.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
