-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "955983426717",
    install = "conda opentofu==1.11.5",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
