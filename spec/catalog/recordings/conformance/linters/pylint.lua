-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "6c1d97f7d89c",
    install = "forky pylint",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "passed",
      noisy = "passed",
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
