-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "7121a74aed2a",
    install = "pypi gdtoolkit==4.5.0",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
