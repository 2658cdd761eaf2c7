-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "05e66df07486",
    install = "forky default-jdk-headless",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
