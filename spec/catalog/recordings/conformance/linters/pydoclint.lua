-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "80d2a1278cd3",
    install = "pypi pydoclint==0.12.0",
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
