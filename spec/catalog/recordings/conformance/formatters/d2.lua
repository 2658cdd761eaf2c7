-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "51d4c05289db",
    install = "conda d2==0.7.1",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
