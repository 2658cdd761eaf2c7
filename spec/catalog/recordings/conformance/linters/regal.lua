-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "c9dc5b0639c3",
    install = "go github.com/open-policy-agent/regal@v0.42.0",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
