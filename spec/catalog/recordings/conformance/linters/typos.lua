-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "9d733dbab235",
    install = "pypi typos==1.52.0",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
