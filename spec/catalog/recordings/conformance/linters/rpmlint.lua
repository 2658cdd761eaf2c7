-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "93c9575cd0ab",
    install = "forky rpmlint",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
