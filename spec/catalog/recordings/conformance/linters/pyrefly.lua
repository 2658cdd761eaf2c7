-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "7efb5f32b0f4",
    install = "pypi pyrefly==1.4.1",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
