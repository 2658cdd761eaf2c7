-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "f2efef688003",
    install = "pypi blocklint==0.3.0",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
