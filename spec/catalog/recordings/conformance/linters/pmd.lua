-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "7a1c4e59f08d",
    install = "conda pmd==7.19.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
