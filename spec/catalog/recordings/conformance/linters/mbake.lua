-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "5e11b5a59655",
    install = "pypi mbake==1.4.6",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
