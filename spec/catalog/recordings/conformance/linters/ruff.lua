-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "09c2c5305953",
    install = "forky ruff",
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
      unsaved = "passed"
    }
  } }
