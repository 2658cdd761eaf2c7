-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "049aeced9f2f",
    install = "go cuelang.org/go/cmd/cue@v0.17.1",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
