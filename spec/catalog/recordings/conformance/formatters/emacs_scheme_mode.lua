-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "5ba411f61b05",
    install = "trixie emacs-nox",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
