-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "841865a45cd4",
    install = "forky golang-github-hashicorp-hcl-v2-dev",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
