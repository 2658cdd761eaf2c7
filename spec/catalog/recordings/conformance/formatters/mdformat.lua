-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "9ed54d826011",
    install = "forky mdformat",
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
