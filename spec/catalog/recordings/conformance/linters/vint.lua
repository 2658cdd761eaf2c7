-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "9a662e60abd5",
    install = "pypi vim-vint==0.3.21",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
