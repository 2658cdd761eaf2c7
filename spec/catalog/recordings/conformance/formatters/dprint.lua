-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "4ec7a561d699",
    install = "npm dprint@0.64.3",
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
