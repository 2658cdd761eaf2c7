-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "325c67147ec0",
    install = "pypi semgrep==1.185.0",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
