-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "4ba772a0965b",
    install = "npm @bazel/buildifier@8.2.1",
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
