-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "c10bfb2de55b",
    install = "crates yew-fmt@0.6.3",
    rows = {
      broken = "passed",
      config = "passed",
      noisy = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
