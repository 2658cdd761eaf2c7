-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "5d042bcefe18",
    install = "forky devscripts",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
