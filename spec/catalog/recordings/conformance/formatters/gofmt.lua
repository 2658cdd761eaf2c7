-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "c2db2dbc6009",
    install = "forky golang-go",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
