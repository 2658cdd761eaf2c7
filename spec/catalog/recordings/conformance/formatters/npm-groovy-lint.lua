-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "25279a86bd46",
    install = "npm npm-groovy-lint@15.2.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
