-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "b4bed769c5c6",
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
