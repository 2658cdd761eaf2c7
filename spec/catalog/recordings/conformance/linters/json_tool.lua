-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "38c19e538430",
    install = "forky python3",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
