-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "8d9cb254cd47",
    install = "forky libxml2-utils",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
