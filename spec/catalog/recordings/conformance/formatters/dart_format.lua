-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "09f675ebaf6c",
    install = "forky dart-sdk",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
