-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "6da6cd229397",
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
