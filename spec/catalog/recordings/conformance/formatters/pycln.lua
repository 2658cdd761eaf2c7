-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "8fbade1b06e4",
    install = "pypi pycln==2.6.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
