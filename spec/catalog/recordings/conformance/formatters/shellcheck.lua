-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "e26e4f37bb74",
    install = "bookworm shellcheck",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  }, {
    digest = "f66714b6fa99",
    install = "forky shellcheck",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
