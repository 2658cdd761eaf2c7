-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "fcdf354d5032",
    install = "crates kdlfmt@0.1.7",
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
