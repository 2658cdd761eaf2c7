-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "3fbe595e700e",
    install = "pypi add-trailing-comma==4.0.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
