-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "2d0d021fb277",
    install = "trixie emacs-nox",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
