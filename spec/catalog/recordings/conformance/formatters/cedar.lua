-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "2ca156807f66",
    install = "crates cedar-policy-cli@4.14.1",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
