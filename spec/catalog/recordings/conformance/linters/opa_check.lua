-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "fd87d3f14a86",
    install = "conda opa==1.17.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
