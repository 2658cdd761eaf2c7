-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "7d54cfbde03e",
    install = "npm jshint@2.13.6",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
