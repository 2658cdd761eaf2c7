-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "f9398048a898",
    install = "forky checkstyle",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
