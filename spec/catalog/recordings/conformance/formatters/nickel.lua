-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "d69f642051a2",
    install = "crates nickel-lang-cli@1.18.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
