-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "c3aea7b2f0c2",
    install = "npm @expo/swiftlint@0.57.1",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "passed",
      noisy = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
