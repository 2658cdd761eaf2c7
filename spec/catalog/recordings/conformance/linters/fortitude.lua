-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "7bc1f209f29d",
    install = "pypi fortitude-lint==0.10.0",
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
