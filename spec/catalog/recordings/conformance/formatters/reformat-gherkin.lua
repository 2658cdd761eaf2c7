-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "254120936516",
    install = "pypi reformat-gherkin==3.0.1",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
