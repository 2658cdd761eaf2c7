-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "b193a4622a18",
    install = "npm rustywind@0.26.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
