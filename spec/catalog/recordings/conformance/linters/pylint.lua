-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "5546dcf53591",
    install = "forky pylint",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "passed",
      noisy = "failed",
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
