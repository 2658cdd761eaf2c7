-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "edd96525611d",
    install = "forky flawfinder",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
