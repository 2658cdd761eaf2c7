-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "a174e791dcec",
    install = "forky rust-clippy",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
