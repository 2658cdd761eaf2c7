-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "51e3305afbd5",
    install = "npm markdown-toc@1.2.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
