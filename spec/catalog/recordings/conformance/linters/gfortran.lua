-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "fe3e46eab91d",
    install = "forky gcc",
    rows = {
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
