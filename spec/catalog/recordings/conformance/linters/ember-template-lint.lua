-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "9a8f20fa0938",
    install = "npm ember-template-lint@7.9.3",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "failed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
