-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "1b7030fe1827",
    install = "bookworm fish",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  }, {
    digest = "9a5ef98cddee",
    install = "forky fish",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
