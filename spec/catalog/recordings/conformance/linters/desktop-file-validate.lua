-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "0b5c5a3db172",
    install = "forky desktop-file-utils",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
