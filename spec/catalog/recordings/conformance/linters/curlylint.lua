-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "bc1fc89cc3b5",
    install = "pypi curlylint==0.13.1",
    rows = {
      broken = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
