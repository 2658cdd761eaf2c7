-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "8f7f222c6291",
    install = "npm deno@2.9.6",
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
