-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "23ebdc33686b",
    install = "pypi cython-lint==0.22.0",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
