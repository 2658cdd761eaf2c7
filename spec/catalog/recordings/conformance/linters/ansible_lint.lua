-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "15e6fd345d3e",
    install = "forky ansible-lint",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      ignore = "passed",
      noisy = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
