-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "ac2e8e7b87f6",
    install = "forky mandoc",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
