-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "7b6cef9fd0e5",
    install = "forky ansible-lint",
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
