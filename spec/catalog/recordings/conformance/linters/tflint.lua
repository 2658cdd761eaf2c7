-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "6013cf926dae",
    install = "go github.com/terraform-linters/tflint@v0.64.0",
    rows = {
      broken = "passed",
      config = "passed",
      noisy = "passed",
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
