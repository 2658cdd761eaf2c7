-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "68053860283a",
    install = "npm js-beautify@2.0.3",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      noisy = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
