-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "ae19f5a36709",
    install = "npm typescript@5.9.3",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  }, {
    digest = "2afeaa53a075",
    install = "npm typescript@7.0.2",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
