-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "9c3d4fd536e3",
    install = "pypi detect-secrets==1.5.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
