-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "dcddb1532476",
    install = "npm @fsouza/prettierd@0.26.2",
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
