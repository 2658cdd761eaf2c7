-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "bc9e5ed36cd0",
    install = "pypi darker==3.0.0",
    rows = {
      broken = "passed",
      config = "passed",
      noisy = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
