-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "064515bbeff8",
    install = "pypi xmlformatter==0.2.9",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
