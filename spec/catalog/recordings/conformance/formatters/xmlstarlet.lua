-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "ee8f648f5c73",
    install = "forky xmlstarlet",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
