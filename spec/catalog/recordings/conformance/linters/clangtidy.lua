-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "8b8ac7c58628",
    install = "forky clang-tidy",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
