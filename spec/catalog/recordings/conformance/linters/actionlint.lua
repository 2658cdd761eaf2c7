-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "36f2d00b5ab0",
    install = "go github.com/rhysd/actionlint/cmd/actionlint@v1.7.12",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
