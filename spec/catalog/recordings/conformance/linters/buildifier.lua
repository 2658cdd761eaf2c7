-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "be8289764a98",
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
