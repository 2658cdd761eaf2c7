-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "0e474d7a93a1",
    install = "conda fantomas==7.0.3",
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
