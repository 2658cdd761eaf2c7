-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "d2b9f28ccd98",
    install = "npm quick-lint-js@3.2.0",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
