-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "392bf3a67bda",
    install = "go github.com/klauspost/asmfmt/cmd/asmfmt@v1.3.2",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "failed",
      unsaved = "passed"
    }
  } }
