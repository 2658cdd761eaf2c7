-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "aacdd0a4a1d9",
    install = "bookworm codespell",
    rows = {
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  }, {
    digest = "756d57f3d637",
    install = "forky codespell",
    rows = {
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
