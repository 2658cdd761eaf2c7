-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "dbaa18018b7f",
    install = "npm @herb-tools/linter@0.10.4",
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
