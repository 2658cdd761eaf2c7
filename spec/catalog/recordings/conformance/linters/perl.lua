-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "2eadb5e3656f",
    install = "forky perl",
    rows = {
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
