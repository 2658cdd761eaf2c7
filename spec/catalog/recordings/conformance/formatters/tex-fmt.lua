-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "1204a86d4989",
    install = "forky tex-fmt",
    rows = {
      broken = "passed",
      config = "passed",
      noisy = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
