-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "c1cb00fb13a5",
    install = "forky rubocop",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      ignore = "failed",
      plain = "passed",
      syntax = "passed",
      text = "failed",
      unsaved = "passed"
    }
  } }
