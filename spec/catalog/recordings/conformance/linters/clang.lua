-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "679b1e2390ca",
    install = "forky clang",
    rows = {
      broken = "failed",
      config = "passed",
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
