-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "ce032ea18c37",
    install = "bookworm eslint",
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
    digest = "8744b25395e1",
    install = "npm eslint@8.57.1",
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
    digest = "59345bf279ed",
    install = "npm eslint@9.39.5",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      ignore = "failed",
      noisy = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  }, {
    digest = "ae46a6465edc",
    install = "npm eslint@10.17.0",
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
