-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "940e5c926be6",
    install = "forky r-cran-lintr",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "failed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
