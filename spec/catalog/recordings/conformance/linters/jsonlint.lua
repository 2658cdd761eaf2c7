-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "b2898553ec0a",
    install = "npm jsonlint@1.6.3",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
