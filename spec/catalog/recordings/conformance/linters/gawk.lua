-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "7864025e3e6b",
    install = "forky gawk",
    rows = {
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
