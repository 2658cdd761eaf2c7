-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "198bef78623c",
    install = "forky stylish-haskell",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
