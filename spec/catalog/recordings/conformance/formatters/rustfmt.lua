-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "949b3a34d83d",
    install = "forky rustfmt",
    rows = {
      broken = "passed",
      config = "passed",
      noisy = "passed",
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
