-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "78c9d96ca8da",
    install = "forky perl",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
