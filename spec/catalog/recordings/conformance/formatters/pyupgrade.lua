-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "15fba0a17398",
    install = "forky pyupgrade",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
