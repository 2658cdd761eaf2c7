-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "5aeaeb74be1d",
    install = "forky perltidy",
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
