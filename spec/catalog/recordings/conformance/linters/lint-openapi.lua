-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "ebdbe13cfe06",
    install = "npm ibm-openapi-validator@1.38.4",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
