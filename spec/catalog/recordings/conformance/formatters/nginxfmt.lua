-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "133ab0d712aa",
    install = "pypi nginxfmt==1.4.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
