-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "cefdf0f9c205",
    install = "pypi panache-cli==3.17.1",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
