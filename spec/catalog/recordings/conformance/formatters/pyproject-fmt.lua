-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "d1abb33828bd",
    install = "pypi pyproject-fmt==2.30.3",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
