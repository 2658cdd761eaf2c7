-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "136998d494cb",
    install = "npm cspell@9.8.0",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      ignore = "passed",
      noisy = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
