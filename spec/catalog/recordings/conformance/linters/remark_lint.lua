-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "ee63394751d7",
    install = "npm remark-cli@12.0.1",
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
