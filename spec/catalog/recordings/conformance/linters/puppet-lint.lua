-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "99c3d3fc39ef",
    install = "forky puppet-lint",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "passed",
      noisy = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
