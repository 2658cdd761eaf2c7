-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "0b0c2400b237",
    install = "npm prisma@6.19.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
