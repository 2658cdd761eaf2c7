-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "61664e2fdbbb",
    install = "pypi vsg==3.35.0",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "failed",
      unsaved = "passed"
    }
  } }
