-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "bef79c049e68",
    install = "bookworm jq",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  }, {
    digest = "486782817632",
    install = "forky jq",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
