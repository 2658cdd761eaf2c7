-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "5632024a01ef",
    install = "forky markdownlint",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "failed",
      unsaved = "passed"
    }
  } }
