-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "33c44b5bbb9b",
    install = "conda joker==1.7.1",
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
