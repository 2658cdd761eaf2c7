-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "15b1a6a12db2",
    install = "conda yamlfmt==0.21.0",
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
