-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "34add106ccbc",
    install = "pypi sqruff==0.44.0",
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
