-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "ef9a69e5aed4",
    install = "forky r-cran-formatr",
    rows = {
      broken = "failed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
