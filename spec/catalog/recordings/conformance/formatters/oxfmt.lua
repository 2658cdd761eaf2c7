-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "e244e31dba4e",
    install = "npm oxfmt@0.80.0",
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
