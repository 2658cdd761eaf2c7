-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "e496ab5ca1ba",
    install = "conda gleam==1.14.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
