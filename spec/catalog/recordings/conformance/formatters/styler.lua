-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "f6e01516174f",
    install = "conda r-styler==1.11.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
