-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "eed7af023a4c",
    install = "npm stylint@2.0.0",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
