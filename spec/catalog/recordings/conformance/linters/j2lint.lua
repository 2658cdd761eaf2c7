-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "66184bcc4b5f",
    install = "pypi j2lint==1.3.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
