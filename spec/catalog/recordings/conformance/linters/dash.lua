-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "4230c8ee012c",
    install = "forky dash",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
