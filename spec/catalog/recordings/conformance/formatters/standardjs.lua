-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "9a052349d366",
    install = "npm standard@17.1.2",
    rows = {
      broken = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
