-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "95d6059a9866",
    install = "crates mdsf@0.12.1",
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
