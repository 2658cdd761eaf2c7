-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "bab34fac298e",
    install = "crates mago@1.29.0",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
