-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "d6ff464cf45b",
    install = "crates nixpkgs-fmt@1.3.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
