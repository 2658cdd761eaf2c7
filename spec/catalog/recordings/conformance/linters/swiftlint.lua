-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "68a49f0d87f7",
    install = "npm @expo/swiftlint@0.57.1",
    rows = {
      broken = "passed",
      config = "passed",
      noisy = "passed",
      plain = "passed",
      syntax = "passed",
      text = "failed",
      unsaved = "passed"
    }
  } }
