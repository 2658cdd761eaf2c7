-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "9142f5f98025",
    install = "conda packer==1.9.5",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
