-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "6be2ccf96704",
    install = "npm vue-tsc@3.4.1",
    rows = {
      broken = "passed",
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
