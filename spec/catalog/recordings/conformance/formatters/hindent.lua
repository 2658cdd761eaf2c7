-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "1142417796b7",
    install = "bookworm hindent",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
