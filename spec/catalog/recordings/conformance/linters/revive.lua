-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "5ecc06189ee6",
    install = "go github.com/mgechev/revive@v1.17.1",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
