-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "c01ae64f85fb",
    install = "go github.com/open-policy-agent/opa@v1.22.4",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
