-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "6ae5826397d7",
    install = "npm xo@1.2.3",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
