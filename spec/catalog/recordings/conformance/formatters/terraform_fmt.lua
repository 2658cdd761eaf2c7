-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "a22690ed06b5",
    install = "conda terraform==1.5.7",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
