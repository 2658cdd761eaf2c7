-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "00c3aeeba43a",
    install = "forky cmake-format",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
