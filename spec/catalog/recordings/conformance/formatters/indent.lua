-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "a0b748ce80b5",
    install = "forky indent",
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
