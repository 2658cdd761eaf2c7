-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "9a0f2b0152a2",
    install = "forky lua5.1",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  }, {
    digest = "6028a3703852",
    install = "forky lua5.4",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
