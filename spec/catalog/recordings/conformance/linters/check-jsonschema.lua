-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "aafc8e69b402",
    install = "pypi check-jsonschema==0.39.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
