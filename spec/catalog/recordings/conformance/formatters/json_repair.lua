-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "ccae523ac015",
    install = "pypi json-repair==0.64.4",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
