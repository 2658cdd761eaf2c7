-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "969800189714",
    install = "forky bibclean",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
