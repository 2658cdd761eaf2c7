-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "8b27f547a8ff",
    install = "forky blueprint-tools",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
