-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "770c29088939",
    install = "crates selene@0.31.0",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "failed",
      unsaved = "passed"
    }
  } }
