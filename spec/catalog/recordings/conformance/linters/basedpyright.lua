-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "41c57ad7ff42",
    install = "pypi basedpyright==1.40.2",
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
