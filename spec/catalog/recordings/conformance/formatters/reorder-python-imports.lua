-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "908528b8815d",
    install = "pypi reorder-python-imports==3.19.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
