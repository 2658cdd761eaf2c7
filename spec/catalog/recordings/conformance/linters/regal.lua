-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "7590f5951f34",
    install = "conda regal==0.39.0",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
