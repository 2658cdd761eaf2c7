-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "2749580e4496",
    install = "pypi pangu==6.1.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
