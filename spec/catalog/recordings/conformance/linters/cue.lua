-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "a7c477d3113f",
    install = "conda cue==0.16.1",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
