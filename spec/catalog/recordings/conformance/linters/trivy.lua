-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "6cb8884f27d2",
    install = "conda trivy==0.70.0",
    rows = {
      broken = "passed",
      config = "passed",
      noisy = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
