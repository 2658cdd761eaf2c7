-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "9e5233a329de",
    install = "forky jsonnet",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
