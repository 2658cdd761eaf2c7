-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "ba4eef6613b1",
    install = "pypi snakefmt==2.1.0",
    rows = {
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
