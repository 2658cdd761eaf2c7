-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "7f038051e777",
    install = "conda joker==1.7.1",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
