-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "f3a7d79e6a59",
    install = "pypi djlint==1.49.9",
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
