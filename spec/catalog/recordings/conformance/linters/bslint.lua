-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "84a483a0cce1",
    install = "npm @rokucommunity/bslint@0.8.44",
    rows = {
      broken = "failed",
      config = "passed",
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
