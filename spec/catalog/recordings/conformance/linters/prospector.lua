-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "a841b58a784c",
    install = "pypi prospector==1.20.0",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
