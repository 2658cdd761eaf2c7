-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "a2c680ed8c85",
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
