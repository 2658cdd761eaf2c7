-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "547caf6d892e",
    install = "npm @bufbuild/buf@1.75.0",
    rows = {
      broken = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
