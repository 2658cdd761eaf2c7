-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "4800a36c794b",
    install = "pypi docstrfmt==2.2.1",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "failed",
      noisy = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
