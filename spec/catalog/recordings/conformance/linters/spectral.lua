-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "ab670abca090",
    install = "npm @stoplight/spectral-cli@6.16.3",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "failed",
      unsaved = "failed"
    }
  } }
