-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "7bdd3ef02161",
    install = "pypi vsg==3.35.0",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      noisy = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
