-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "2f40159704ca",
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
