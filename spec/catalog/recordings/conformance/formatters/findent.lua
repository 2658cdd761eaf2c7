-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "79d31bc73576",
    install = "forky findent",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
