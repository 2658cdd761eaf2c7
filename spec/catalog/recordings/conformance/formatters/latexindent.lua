-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "5c88c711a01e",
    install = "trixie texlive-extra-utils",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
