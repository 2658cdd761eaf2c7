-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "2aed27760705",
    install = "bookworm clang-format",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  }, {
    digest = "69a673b164aa",
    install = "forky clang-format",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
