-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "d9e650408daa",
    install = "forky rubocop",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      ignore = "passed",
      noisy = "failed",
      plain = "passed",
      syntax = "failed",
      text = "passed",
      unsaved = "passed"
    }
  } }
