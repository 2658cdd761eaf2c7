-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "3903e767fb1e",
    install = "go github.com/terraform-linters/tflint@v0.64.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
