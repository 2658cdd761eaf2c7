-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "4485234cf461",
    install = "pypi pymarkdownlnt==0.9.41",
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
