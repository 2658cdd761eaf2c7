-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "2f38e998dcc5",
    install = "forky gettext",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "failed",
      unsaved = "passed"
    }
  } }
