-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "0337896c5f60",
    install = "trixie golang-go",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  }, {
    digest = "71e682af557f",
    install = "forky golang-go",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
