-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "d108f31ff285",
    install = "forky python3-restructuredtext-lint",
    rows = {
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
