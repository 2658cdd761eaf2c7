-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "024c340ed84a",
    install = "npm @redocly/cli@1.34.20",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
