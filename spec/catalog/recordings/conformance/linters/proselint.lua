-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "96b105e172c4",
    install = "forky python3-proselint",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
