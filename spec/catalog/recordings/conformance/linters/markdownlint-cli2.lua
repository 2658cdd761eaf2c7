-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "b03ba91dc09e",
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
