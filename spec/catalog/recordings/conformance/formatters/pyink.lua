-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "f005ed7829ab",
    install = "pypi pyink==26.5.1",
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
