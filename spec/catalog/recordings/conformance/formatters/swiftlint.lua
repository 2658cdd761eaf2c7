-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "7b44168d3af1",
    install = "npm @expo/swiftlint@0.57.1",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
