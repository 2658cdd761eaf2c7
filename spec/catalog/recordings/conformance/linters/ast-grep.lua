-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "cd7bed184fa9",
    install = "npm @ast-grep/cli@0.51.1",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
