-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "f9de3e650560",
    install = "forky gcc",
    rows = {
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
