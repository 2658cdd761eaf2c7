-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "2468a01a96bf",
    install = "forky mypy",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
