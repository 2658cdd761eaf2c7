-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "902cbd81acd7",
    install = "forky hlint",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "passed",
      noisy = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
