-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "600624b8ce9a",
    install = "forky ghdl",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
