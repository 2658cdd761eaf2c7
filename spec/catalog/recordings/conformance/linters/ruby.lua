-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "1afff0e38296",
    install = "bookworm ruby",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  }, {
    digest = "c7ef2c10e982",
    install = "forky ruby",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
