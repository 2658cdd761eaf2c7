-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "8d1a79803cab",
    install = "go github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "failed",
      noisy = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
