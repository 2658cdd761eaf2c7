-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "91e25b7dd964",
    install = "forky qt6-declarative-dev-tools",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
