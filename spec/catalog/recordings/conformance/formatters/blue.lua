-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "6063a4c3b6b1",
    install = "pypi blue==0.9.1",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
