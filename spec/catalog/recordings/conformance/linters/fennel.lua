-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "f4fe57b03898",
    install = "forky fennel",
    rows = {
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
