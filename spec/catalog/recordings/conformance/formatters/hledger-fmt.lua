-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "5c49fbec9b7d",
    install = "crates hledger-fmt@0.3.9",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
