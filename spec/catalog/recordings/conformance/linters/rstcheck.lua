-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "107a3d462221",
    install = "forky rstcheck",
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
