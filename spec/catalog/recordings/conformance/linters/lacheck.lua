-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "10160a0d018b",
    install = "forky lacheck",
    rows = {
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
