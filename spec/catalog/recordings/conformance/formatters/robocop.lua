-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "d351cc648371",
    install = "pypi robotframework-robocop==9.1.2",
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
