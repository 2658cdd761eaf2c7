-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "cc47af5da348",
    install = "npm prisma-lint@0.13.1",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
