-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "77fa3aa7c5e3",
    install = "pypi pyflakes==4.1.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
