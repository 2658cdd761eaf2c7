-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "2f4694b12db1",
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
      unsaved = "passed"
    }
  } }
