-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "c82666cdd3f5",
    install = "npm nginxbeautifier@1.0.19",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
