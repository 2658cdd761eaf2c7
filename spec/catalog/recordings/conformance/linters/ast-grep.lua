-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "2d6d982022a0",
    install = "npm @ast-grep/cli@0.51.1",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
