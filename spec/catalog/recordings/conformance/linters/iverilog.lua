-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "a3630098dea8",
    install = "forky iverilog",
    rows = {
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
