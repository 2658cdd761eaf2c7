-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "11e1896a54ed",
    install = "npm bibtex-tidy@1.14.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
