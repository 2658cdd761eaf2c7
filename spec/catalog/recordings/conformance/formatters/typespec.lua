-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "42aa8c55b9fe",
    install = "npm @typespec/compiler@1.5.0",
    rows = {
      broken = "failed",
      by_path = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
