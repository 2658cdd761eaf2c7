-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "43fb911d5112",
    install = "bookworm black",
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
  }, {
    digest = "917d4d71b336",
    install = "forky black",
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
