-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "3eb06664d291",
    install = "forky yq-go",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
