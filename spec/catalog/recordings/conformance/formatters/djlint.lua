-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "7184d5979a85",
    install = "pypi djlint==1.49.9",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "failed",
      noisy = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
