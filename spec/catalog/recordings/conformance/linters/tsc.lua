-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "b2626355a517",
    install = "npm typescript@5.9.3",
    rows = {
      broken = "failed",
      config = "passed",
      ignore = "passed",
      noisy = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  }, {
    digest = "eb431c81c24d",
    install = "npm typescript@7.0.2",
    rows = {
      broken = "failed",
      config = "passed",
      ignore = "passed",
      noisy = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
