-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "0c977a6afa05",
    install = "npm dclint@3.1.0",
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
