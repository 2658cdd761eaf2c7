-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "9aa7668acb7d",
    install = "npm markuplint@4.18.3",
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
