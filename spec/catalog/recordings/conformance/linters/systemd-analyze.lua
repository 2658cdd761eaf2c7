-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "990e3d1ffc6e",
    install = "forky systemd",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
