-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "37dd25c52fdc",
    install = "pypi fortitude-lint==0.10.0",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
