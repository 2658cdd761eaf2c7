-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "49b04091b639",
    install = "pypi beautysh==6.4.3",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
