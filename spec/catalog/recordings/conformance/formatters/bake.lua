-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "ad60f96cc932",
    install = "pypi mbake==1.4.6",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
