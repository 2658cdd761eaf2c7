-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "ad8b5f460407",
    install = "forky gitleaks",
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
