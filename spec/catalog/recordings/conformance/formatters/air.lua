-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "6d673fa8bba8",
    install = "pypi air-formatter==0.12.0",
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
