-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "88893376c9fe",
    install = "conda treefmt==2.4.1",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      ignore = "failed",
      noisy = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
