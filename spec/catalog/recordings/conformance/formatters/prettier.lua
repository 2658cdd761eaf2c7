-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "9658adbb5f5a",
    install = "npm prettier@2.8.8",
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
  }, {
    digest = "051a3cc60ee2",
    install = "npm prettier@3.10.3",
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
