-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "bf0a7be4202f",
    install = "pypi gdtoolkit==4.5.0",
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
