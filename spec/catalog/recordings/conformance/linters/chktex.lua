-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "4e1f93698908",
    install = "bookworm chktex",
    rows = {
      broken = "passed",
      config = "passed",
      noisy = "passed",
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
