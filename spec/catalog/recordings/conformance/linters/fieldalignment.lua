-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "7e0630e6bb8d",
    install = "forky golang-golang-x-tools",
    rows = {
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
