-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "c20c29904138",
    install = "npm @commitlint/cli@19.8.1",
    rows = {
      broken = "passed",
      config = "passed",
      noisy = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
