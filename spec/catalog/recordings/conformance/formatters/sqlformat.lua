-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "d850a27a46f2",
    install = "pypi sqlparse==0.6.1",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
