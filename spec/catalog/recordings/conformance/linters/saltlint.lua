-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "9483e9cc14ee",
    install = "pypi salt-lint==0.9.2",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
