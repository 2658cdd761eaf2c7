-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "76e4a27daced",
    install = "pypi toml-sort==0.25.0",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
