-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "85edb878a02e",
    install = "forky glslc",
    rows = {
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
