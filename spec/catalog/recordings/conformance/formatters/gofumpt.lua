-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "2f01a3fe0a24",
    install = "go mvdan.cc/gofumpt@v0.12.0",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
