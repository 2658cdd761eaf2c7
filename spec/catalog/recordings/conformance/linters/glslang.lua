-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "694f3e064260",
    install = "forky glslang-tools",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
