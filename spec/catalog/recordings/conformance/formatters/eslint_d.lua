-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "ee2da964f7d0",
    install = "npm eslint_d@14.3.0",
    rows = {
      noisy = "passed",
      plain = "passed",
      syntax = "failed",
      text = "passed",
      unsaved = "passed"
    }
  } }
