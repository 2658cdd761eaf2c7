-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "b2de3c35c173",
    install = "npm alex@11.0.1",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
