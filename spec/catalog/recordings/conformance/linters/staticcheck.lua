-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "67373e036b51",
    install = "trixie go-staticcheck",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
