-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "128997f55bc1",
    install = "forky rubocop",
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
