-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "751289f4d199",
    install = "pypi gdtoolkit==4.5.0",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
