-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "1dd4708e24c0",
    install = "forky txtpbfmt",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
