-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "7a65e7290785",
    install = "npm standard@17.1.2",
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
