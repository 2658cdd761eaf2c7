-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "5bbb3f53437c",
    install = "conda statix==0.5.8",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "failed",
      text = "passed",
      unsaved = "passed"
    }
  } }
