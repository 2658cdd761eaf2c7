-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "f75d20b1ee5b",
    install = "npm solhint@6.2.4",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
