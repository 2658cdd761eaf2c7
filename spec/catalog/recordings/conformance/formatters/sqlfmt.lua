-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "1e90ad49e370",
    install = "forky python3-sqlfmt",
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
