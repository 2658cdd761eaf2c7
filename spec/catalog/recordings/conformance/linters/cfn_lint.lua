-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "5bd7c8b446e5",
    install = "pypi cfn-lint==1.58.0",
    rows = {
      broken = "passed",
      config = "passed",
      noisy = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
