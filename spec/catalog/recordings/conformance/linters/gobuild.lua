-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "86ddd6a5cb72",
    install = "forky golang-go",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
