-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "eb11f73e117d",
    install = "conda cue==0.16.1",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
