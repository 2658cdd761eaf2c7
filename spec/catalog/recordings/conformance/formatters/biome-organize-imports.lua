-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "677b60b6266c",
    install = "npm @biomejs/biome@1.9.4",
    rows = {
      broken = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  }, {
    digest = "93ab912a0705",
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
