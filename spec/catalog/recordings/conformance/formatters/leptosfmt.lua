-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "b499aa993abf",
    install = "crates leptosfmt@0.1.33",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
