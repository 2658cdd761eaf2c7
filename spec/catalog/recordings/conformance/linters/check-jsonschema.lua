-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "e86a30cda153",
    install = "pypi check-jsonschema==0.39.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
