-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "cecaa87d282f",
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
