-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "414de5dc64fa",
    install = "npm eslint_d@14.3.0",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      ignore = "failed",
      noisy = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
