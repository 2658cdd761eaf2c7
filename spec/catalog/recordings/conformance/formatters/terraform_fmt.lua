-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "0bbb15795210",
    install = "conda terraform==1.5.7",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
