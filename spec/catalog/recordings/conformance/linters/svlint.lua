-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "ee5db61c4b79",
    install = "crates svlint@0.9.5",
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
