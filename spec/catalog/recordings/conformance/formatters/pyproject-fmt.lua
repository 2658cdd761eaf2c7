-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "ccb8009753fd",
    install = "pypi pyproject-fmt==2.30.3",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
