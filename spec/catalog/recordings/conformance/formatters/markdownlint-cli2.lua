-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "6e24c5ecb604",
    install = "npm markdownlint-cli2@0.18.1",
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
