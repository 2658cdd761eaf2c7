-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "dc56353f0f67",
    install = "forky cmake-format",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
