-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "ea9c9bca3742",
    install = "forky hurlfmt",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
