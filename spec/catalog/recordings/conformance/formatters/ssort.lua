-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "6ec1ad918d78",
    install = "pypi ssort==0.17.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
