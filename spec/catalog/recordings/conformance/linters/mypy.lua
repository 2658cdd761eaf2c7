-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "f94140f8fff0",
    install = "bookworm mypy",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      ignore = "passed",
      noisy = "passed",
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  }, {
    digest = "82a09c71b445",
    install = "forky mypy",
    rows = {
      broken = "passed",
      by_path = "passed",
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
