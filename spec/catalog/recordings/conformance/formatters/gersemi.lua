-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "467fb8fa42d5",
    install = "pypi gersemi==0.29.2",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "failed",
      text = "passed",
      unsaved = "passed"
    }
  } }
