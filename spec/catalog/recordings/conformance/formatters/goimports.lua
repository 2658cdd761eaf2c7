-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "3197c56b760a",
    install = "forky golang-golang-x-tools",
    rows = {
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
