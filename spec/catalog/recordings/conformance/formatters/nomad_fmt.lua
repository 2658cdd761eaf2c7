-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "a255b77f74e6",
    install = "conda nomad==1.6.3",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
