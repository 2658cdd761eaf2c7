-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "20fed1fbcd7a",
    install = "npm sort-package-json@3.7.1",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
