-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "28851edb5615",
    install = "forky templ",
    rows = {
      plain = "passed",
      syntax = "failed",
      text = "passed",
      unsaved = "passed"
    }
  } }
