-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "6773daddf2f4",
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
