-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "291fd16fe8e1",
    install = "trixie erlang-base",
    rows = {
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
