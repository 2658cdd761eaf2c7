-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "c434c6dbf72b",
    install = "crates shellharden@4.3.2",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
