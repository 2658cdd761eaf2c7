-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "0d00b873afd1",
    install = "go github.com/aquasecurity/tfsec/cmd/tfsec@v1.26.0",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
