-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "b728f8d5bdfe",
    install = "trixie ghdl-mcode",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
