-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "672dbe469ff7",
    install = "npm xo@1.2.3",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "failed",
      text = "passed",
      unsaved = "passed"
    }
  } }
