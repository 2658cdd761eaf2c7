-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "d14b8c961644",
    install = "npm elm-format@0.8.8",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
