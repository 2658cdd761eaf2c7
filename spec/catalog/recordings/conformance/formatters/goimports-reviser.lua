-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "fb41e6bca628",
    install = "go github.com/incu6us/goimports-reviser/v3@v3.13.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
