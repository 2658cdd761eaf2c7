-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "ebd007a58745",
    install = "crates cbfmt@0.2.0",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
