-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "f1932d655f3d",
    install = "npm tombi@0.11.7",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
