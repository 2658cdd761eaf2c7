-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "246604147084",
    install = "forky gcc",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
