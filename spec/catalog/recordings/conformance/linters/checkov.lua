-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "25d28a636c80",
    install = "pypi checkov==3.3.30",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
