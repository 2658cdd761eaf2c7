-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "3b7fd42d0149",
    install = "crates sleek@0.5.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
