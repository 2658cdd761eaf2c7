-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "dc8b920a1a64",
    install = "crates efmt@0.21.1",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
