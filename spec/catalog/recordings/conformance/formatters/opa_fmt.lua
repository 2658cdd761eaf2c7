-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "0a36aa3e50a9",
    install = "go github.com/open-policy-agent/opa@v1.22.4",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
