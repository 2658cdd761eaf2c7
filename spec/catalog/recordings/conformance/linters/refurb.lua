-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "61ee265bdced",
    install = "pypi refurb==2.3.1",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      noisy = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
