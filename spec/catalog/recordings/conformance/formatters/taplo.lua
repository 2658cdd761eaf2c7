-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "e21fde26915d",
    install = "npm @taplo/cli@0.7.0",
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
