-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "7125815cb98e",
    install = "forky gitlint",
    rows = {
      broken = "passed",
      config = "passed",
      noisy = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
