-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "02f42a27d147",
    install = "pypi ty==0.0.104",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      ignore = "passed",
      noisy = "passed",
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
