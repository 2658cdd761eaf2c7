-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "f8702cd1486c",
    install = "bookworm linux-source-6.1",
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
