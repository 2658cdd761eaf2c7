-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "d5b6167efec8",
    install = "npm remark-cli@12.0.1",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
