-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "ee3e4b370542",
    install = "bookworm php-codesniffer",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      ignore = "passed",
      noisy = "failed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
