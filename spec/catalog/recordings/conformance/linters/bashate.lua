-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "09b377560daa",
    install = "pypi bashate==2.1.1",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
