-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "de67e13db845",
    install = "npm purs-tidy@0.11.1",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
