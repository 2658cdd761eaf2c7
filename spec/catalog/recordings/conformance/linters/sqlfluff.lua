-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "11bb6e2e5764",
    install = "forky sqlfluff",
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
