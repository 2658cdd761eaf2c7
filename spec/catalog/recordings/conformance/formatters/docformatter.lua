-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "aa1398ac59ae",
    install = "bookworm python3-docformatter",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  }, {
    digest = "60c97d90f984",
    install = "forky python3-docformatter",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "passed",
      noisy = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
