-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "300a4955613d",
    install = "conda vacuum==0.25.5",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
