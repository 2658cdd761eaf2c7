-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "92800b7ea3c5",
    install = "forky rust-clippy",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
