-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "6cce00512c99",
    install = "forky ansible-lint",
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
