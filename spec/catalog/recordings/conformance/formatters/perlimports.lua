-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "dae91965c7c4",
    install = "forky perlimports",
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
