-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "af688744c0b1",
    install = "crates typstyle@0.15.2",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
