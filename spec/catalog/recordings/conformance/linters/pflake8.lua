-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "8b66ad0cb427",
    install = "pypi pyproject-flake8==7.0.0",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
