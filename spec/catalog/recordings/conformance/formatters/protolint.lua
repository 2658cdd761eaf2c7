-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "8cae58962ec9",
    install = "pypi protolint-bin==0.58.0",
    rows = {
      broken = "passed",
      by_path = "failed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
