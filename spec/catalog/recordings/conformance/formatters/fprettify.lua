-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "ef6a9d8868f4",
    install = "pypi fprettify==0.3.7",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
