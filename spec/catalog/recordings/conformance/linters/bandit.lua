-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "7806f9b48d94",
    install = "forky python3-bandit",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "passed",
      noisy = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
