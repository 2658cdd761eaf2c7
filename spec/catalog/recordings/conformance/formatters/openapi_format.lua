-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "15b0636631eb",
    install = "npm openapi-format@1.33.6",
    rows = {
      broken = "passed",
      config = "passed",
      noisy = "passed",
      plain = "passed",
      syntax = "failed",
      text = "passed",
      unsaved = "passed"
    }
  } }
