-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "5b0db3025d39",
    install = "forky dart-sdk",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
