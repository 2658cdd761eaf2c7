-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "4d3ac3ecf10b",
    install = "pypi vsg==3.35.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
