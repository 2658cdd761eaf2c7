-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "9f60208f6b61",
    install = "npm @expo/swiftlint@0.57.1",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
