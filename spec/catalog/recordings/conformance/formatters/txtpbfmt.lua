-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "562a206faa27",
    install = "forky txtpbfmt",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
