-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "45951396cf4a",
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
