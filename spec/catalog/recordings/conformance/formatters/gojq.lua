-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "e881336dcee5",
    install = "forky gojq",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
