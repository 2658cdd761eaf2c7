-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "78cf02450614",
    install = "crates mago@1.29.0",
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
