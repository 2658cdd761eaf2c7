-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "de7b3db1777a",
    install = "forky ormolu",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
