-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "de80ab1181d9",
    install = "pypi usort==1.1.3",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
