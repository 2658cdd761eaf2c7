-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "d46587b2c0e9",
    install = "trixie elixir",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
