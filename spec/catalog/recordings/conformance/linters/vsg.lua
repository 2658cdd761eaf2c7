-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "0d152e1014e3",
    install = "pypi vsg==3.35.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "failed",
      unsaved = "passed"
    }
  } }
