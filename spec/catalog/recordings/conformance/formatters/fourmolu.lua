-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "883cf08eca9c",
    install = "forky fourmolu",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
