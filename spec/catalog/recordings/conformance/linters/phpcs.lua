-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "b3b0fd6766e6",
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
