-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "162783be19c4",
    install = "pypi robotframework-lint==1.1",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
