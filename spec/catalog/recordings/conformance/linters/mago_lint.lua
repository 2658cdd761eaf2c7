-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "78465c1bdec9",
    install = "crates mago@1.29.0",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      ignore = "passed",
      noisy = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
