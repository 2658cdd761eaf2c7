-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "60584f803863",
    install = "forky vulture",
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
