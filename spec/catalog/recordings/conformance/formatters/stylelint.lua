-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "b2cb13e9fbc2",
    install = "npm stylelint@16.25.0",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      ignore = "passed",
      noisy = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
