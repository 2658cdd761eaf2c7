-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "f17539703442",
    install = "npm htmlhint@1.9.2",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
