-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "f461ab2e503c",
    install = "forky clang",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
