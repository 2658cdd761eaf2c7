-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "63faf9bec166",
    install = "forky cpplint",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
