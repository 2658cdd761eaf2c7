-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "a8d1a4ff9fa4",
    install = "forky rpmlint",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
