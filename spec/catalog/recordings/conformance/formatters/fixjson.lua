-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "c139c34fe59b",
    install = "npm fixjson@1.1.2",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
