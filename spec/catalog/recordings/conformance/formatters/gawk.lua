-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "a12c60d8125f",
    install = "forky gawk",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
