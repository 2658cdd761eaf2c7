-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "e7a7417d8fc0",
    install = "forky janet",
    rows = {
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
