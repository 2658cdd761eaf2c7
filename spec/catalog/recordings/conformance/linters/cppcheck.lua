-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "2ec8cf9661f6",
    install = "forky cppcheck",
    rows = {
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
