-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "2a56b1cad98f",
    install = "forky verilator",
    rows = {
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
