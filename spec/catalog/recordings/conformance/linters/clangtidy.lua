-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "b39a132c3500",
    install = "forky clang-tidy",
    rows = {
      broken = "passed",
      config = "passed",
      noisy = "passed",
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
