-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "60f2cd6d3bc5",
    install = "pypi mojo==1.2.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
