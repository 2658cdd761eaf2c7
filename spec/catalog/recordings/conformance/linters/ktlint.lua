-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "28c1adfe425b",
    install = "conda ktlint==1.8.0",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "failed",
      text = "passed",
      unsaved = "passed"
    }
  } }
