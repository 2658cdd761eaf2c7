-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "4be36d9dc29c",
    install = "npm npm-groovy-lint@15.2.0",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "failed",
      unsaved = "passed"
    }
  } }
