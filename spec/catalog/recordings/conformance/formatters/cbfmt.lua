-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "fce2b7f873a6",
    install = "crates cbfmt@0.2.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
