-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "fb688026a904",
    install = "pypi tclint==0.9.0",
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
