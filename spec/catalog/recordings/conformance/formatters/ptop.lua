-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "d2d135c9a8c6",
    install = "forky fp-utils-3.2.2",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
