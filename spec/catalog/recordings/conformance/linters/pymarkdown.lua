-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "cc417bda6390",
    install = "pypi pymarkdownlnt==0.9.41",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
