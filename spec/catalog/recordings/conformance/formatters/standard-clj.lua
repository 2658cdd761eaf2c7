-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "e2fe43a78a3b",
    install = "npm @chrisoakman/standard-clojure-style@0.29.0",
    rows = {
      broken = "passed",
      ignore = "passed",
      noisy = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
