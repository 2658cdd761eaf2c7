-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "8009a8cb0443",
    install = "conda typstfmt==0.2.10",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
