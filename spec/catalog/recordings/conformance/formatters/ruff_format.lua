-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "cfe5c4acbbd9",
    install = "forky ruff",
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
