-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "d72ce131c2a0",
    install = "npm @bufbuild/buf@1.75.0",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
