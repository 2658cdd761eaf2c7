-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "419968579b34",
    install = "forky nim",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
