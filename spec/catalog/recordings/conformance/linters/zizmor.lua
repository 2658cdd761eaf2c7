-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "261edb0d7422",
    install = "pypi zizmor==1.32.0",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
