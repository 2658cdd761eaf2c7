-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "1aef8f3df068",
    install = "conda opa==1.17.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
