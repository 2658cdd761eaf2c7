-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "9127a63775a5",
    install = "pypi robotframework-robocop==9.1.2",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      ignore = "passed",
      noisy = "failed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
