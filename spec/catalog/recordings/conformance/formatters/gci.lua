-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "7cd76f33f93c",
    install = "go github.com/daixiang0/gci@v0.14.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
