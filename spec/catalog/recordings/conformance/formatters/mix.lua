-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "84becb673f7a",
    install = "trixie elixir",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
