-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "720dfed285c8",
    install = "npm stylelint@15.11.0",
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
  }, {
    digest = "1ba2a2d1a1b2",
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
