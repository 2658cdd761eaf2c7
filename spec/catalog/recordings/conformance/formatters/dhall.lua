-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "6e990ec3c255",
    install = "forky dhall",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
