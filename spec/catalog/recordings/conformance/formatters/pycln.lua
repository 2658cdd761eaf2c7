-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "a53fb87e8845",
    install = "pypi pycln==2.6.0",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "passed",
      noisy = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
