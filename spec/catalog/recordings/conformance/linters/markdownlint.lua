-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "66897e1725f2",
    install = "npm markdownlint-cli@0.45.0",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  }, {
    digest = "53b09d20fd0b",
    install = "npm markdownlint-cli@0.47.0",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
