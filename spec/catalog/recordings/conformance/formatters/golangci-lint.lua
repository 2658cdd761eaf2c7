-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "bcd194a6e421",
    install = "go github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0",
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
