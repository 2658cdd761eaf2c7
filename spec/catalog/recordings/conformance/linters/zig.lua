-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "22105e464640",
    install = "pypi ziglang==0.17.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
