-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "d99a5e40c70d",
    install = "pypi protolint-bin==0.58.0",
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
