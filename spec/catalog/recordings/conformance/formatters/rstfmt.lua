-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "2b1c81614b93",
    install = "pypi rstfmt==0.0.14",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
