-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "6bdc94df3f0e",
    install = "forky bash",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
