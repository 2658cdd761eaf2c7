-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "e6fd65b9bdf1",
    install = "crates gluon_repl@0.18.4",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
