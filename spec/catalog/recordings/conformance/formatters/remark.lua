-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "e27c034b5e2f",
    install = "npm remark-cli@12.0.1",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
