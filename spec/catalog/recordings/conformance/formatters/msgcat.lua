-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "2a5b330ef8f9",
    install = "forky gettext",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
