-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "d055b73bc934",
    install = "forky pydocstyle",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "passed",
      noisy = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
