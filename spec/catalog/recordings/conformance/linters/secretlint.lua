-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "fcef89d59adc",
    install = "npm secretlint@11.2.5",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
