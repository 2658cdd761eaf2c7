-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "f562b9ab7063",
    install = "forky ruff",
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
