-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "e4b8c696fbad",
    install = "forky generate-ninja",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
