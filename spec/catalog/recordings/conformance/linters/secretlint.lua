-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "460f0e0bc60e",
    install = "npm secretlint@11.2.5",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
