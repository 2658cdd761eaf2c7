-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "6b6cc61c89b5",
    install = "npm textlint@15.8.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
