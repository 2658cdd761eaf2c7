-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "4df35fa23886",
    install = "pypi systemdlint==1.4.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
