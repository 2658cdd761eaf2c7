-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "f0141e7c7af5",
    install = "go mvdan.cc/gofumpt@v0.12.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
