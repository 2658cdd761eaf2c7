-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "0e299d60e814",
    install = "bookworm flake8",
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
  }, {
    digest = "a80cd37f24a4",
    install = "forky flake8",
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
