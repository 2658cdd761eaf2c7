-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "1bc48084d26a",
    install = "npm write-good@1.0.8",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
