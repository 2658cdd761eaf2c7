-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "5a7bcb040814",
    install = "pypi ufmt==2.9.1",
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
