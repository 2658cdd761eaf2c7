-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "25a52bfd0856",
    install = "pypi sqruff==0.44.0",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "failed",
      unsaved = "passed"
    }
  } }
