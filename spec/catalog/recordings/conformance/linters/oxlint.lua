-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "51325e47e24d",
    install = "npm oxlint@1.97.0",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
