-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "dbf17d18b4db",
    install = "forky pandoc",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
