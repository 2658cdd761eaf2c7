-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "02afb0d570c4",
    install = "npm @ls-lint/ls-lint@2.3.1",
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
