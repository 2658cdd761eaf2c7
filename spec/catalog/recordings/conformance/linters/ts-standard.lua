-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "08c045e55af6",
    install = "npm ts-standard@12.0.2",
    rows = {
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
