-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "7236658aa4de",
    install = "npm rumdl@0.2.75",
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
