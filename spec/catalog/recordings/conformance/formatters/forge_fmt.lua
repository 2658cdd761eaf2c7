-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "8fc4bfb87e85",
    install = "npm @foundry-rs/forge@1.7.1",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
