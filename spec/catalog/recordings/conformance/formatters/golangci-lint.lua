-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "e3870401f7ab",
    install = "go github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "failed",
      text = "passed",
      unsaved = "passed"
    }
  } }
