-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "32f91023d391",
    install = "conda opentofu==1.11.5",
    rows = {
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
