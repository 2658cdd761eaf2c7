-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "369a6635a9fe",
    install = "forky ruff",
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
