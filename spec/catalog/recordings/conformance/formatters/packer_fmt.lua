-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "e72f6072270e",
    install = "go github.com/hashicorp/packer@v1.9.5",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
