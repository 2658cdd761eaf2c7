-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "82dd3a2f82df",
    install = "trixie just",
    rows = {
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  }, {
    digest = "f30ff8faa536",
    install = "forky just",
    rows = {
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
