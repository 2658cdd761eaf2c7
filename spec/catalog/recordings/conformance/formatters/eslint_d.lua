-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "09271ef2192e",
    install = "npm eslint_d@14.3.0",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      ignore = "failed",
      plain = "passed",
      syntax = "failed",
      text = "passed",
      unsaved = "passed"
    }
  } }
