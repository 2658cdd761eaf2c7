-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "606ee40f8394",
    install = "pypi auto-optional==0.3.2",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
