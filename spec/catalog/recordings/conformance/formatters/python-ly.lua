-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "86ce778ca2f1",
    install = "forky python3-ly",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
