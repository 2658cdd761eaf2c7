-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "a976a7746f22",
    install = "npm tombi@0.11.7",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
