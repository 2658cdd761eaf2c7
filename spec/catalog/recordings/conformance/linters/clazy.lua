-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "d44c6dc5c7b4",
    install = "forky clazy",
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
