-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "08aa6497c933",
    install = "forky yq-go",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
