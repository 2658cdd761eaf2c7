-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "8c2feec91124",
    install = "forky libxml2-utils",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
