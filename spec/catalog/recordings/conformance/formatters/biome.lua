-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "7df94765f2e3",
    install = "npm @biomejs/biome@1.9.4",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  }, {
    digest = "9afa246f9ffc",
    install = "npm @biomejs/biome@2.6.9",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
