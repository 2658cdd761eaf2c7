-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "73db62cc5573",
    install = "npm pyright@1.1.414",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      ignore = "passed",
      noisy = "passed",
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
