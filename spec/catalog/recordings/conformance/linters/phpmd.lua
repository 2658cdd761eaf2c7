-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "5c9d0581ddb6",
    install = "bookworm phpmd",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
