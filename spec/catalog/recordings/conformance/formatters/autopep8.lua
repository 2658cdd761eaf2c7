-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "f8e30b4a49d4",
    install = "bookworm python3-autopep8",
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
  }, {
    digest = "fcee20e3dd6d",
    install = "forky python3-autopep8",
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
