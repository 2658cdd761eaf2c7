-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "f840f277d95d",
    install = "conda tflint==0.62.1",
    rows = {
      broken = "passed",
      config = "passed",
      noisy = "passed",
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
