-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "1fb74c4ee792",
    install = "npm json5@2.2.3",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
