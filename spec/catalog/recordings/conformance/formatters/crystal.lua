-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "200420125937",
    install = "forky crystal",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
