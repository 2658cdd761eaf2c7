-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "14a780e0315f",
    install = "go github.com/vale-cli/vale/v3/cmd/vale@v3.21.0",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
