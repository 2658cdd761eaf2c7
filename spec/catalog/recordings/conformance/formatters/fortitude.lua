-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "a9a4b5b427a7",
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
      unsaved = "passed"
    }
  } }
