-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "cd32280d715b",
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
