-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "66bd4388dc6b",
    install = "forky checkmake",
    rows = {
      broken = "passed",
      config = "passed",
      noisy = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
