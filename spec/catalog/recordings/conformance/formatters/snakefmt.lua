-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "b138e2d13585",
    install = "pypi snakefmt==2.1.0",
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
