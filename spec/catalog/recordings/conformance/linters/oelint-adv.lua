-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "4c600129a443",
    install = "pypi oelint-adv==9.11.2",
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
