-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "4944d109e939",
    install = "forky dart-sdk",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
