-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "4ee7f60cb903",
    install = "pypi miss-hit==0.9.44",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
