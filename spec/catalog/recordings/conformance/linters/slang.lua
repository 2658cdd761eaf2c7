-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "194e00bdbd86",
    install = "conda slang-verilog==11.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
