-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "9d33aca05f81",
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
