-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "9155195883d0",
    install = "forky nasm",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
