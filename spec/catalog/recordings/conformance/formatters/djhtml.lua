-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "c773634d720a",
    install = "pypi djhtml==3.0.11",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
