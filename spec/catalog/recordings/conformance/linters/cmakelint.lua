-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "d16121f351e8",
    install = "pypi cmakelint==1.4.3",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
