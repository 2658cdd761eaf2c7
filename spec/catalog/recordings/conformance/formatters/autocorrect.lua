-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "885449e0427d",
    install = "npm autocorrect-node@2.14.0",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
