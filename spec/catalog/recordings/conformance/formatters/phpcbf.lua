-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "5da908a67f6b",
    install = "bookworm php-codesniffer",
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
