-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "c2b7f497b7f3",
    install = "conda terraform==1.5.7",
    rows = {
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
