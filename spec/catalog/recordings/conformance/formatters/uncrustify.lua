-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "3c9ff15d4d69",
    install = "forky uncrustify",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
