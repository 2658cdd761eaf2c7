-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "ba92ecf2d394",
    install = "forky nasm",
    rows = {
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
