-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "773814777b70",
    install = "pypi sphinx-lint==1.0.2",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
