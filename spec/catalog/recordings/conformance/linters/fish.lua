-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "1b89e0bf4fa7",
    install = "bookworm fish",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  }, {
    digest = "8c9ba614a14d",
    install = "forky fish",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
