-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "b37eccf2f492",
    install = "conda trivy==0.70.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
