-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "39ddf9904edb",
    install = "trixie meson",
    rows = {
      broken = "passed",
      by_path = "failed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  }, {
    digest = "5f03c1f4a023",
    install = "forky meson",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
