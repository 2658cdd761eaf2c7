-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "a4a502397a8b",
    install = "npm brighterscript-formatter@1.8.2",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "passed",
      noisy = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
