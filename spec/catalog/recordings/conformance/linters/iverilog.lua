-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "93d7b8a1661b",
    install = "forky iverilog",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
