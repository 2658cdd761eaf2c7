-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "03ced763ba5f",
    install = "forky pgformatter",
    rows = {
      broken = "passed",
      config = "passed",
      noisy = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
