-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "2231f8891ab9",
    install = "pypi ocdc==0.5.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
