-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "a0b953773a75",
    install = "forky php-cli",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
