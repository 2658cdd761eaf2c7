-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "3884a3a08458",
    install = "conda ktlint==1.8.0",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
