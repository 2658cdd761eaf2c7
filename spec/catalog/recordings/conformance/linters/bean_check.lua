-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "1ee08b00c8e5",
    install = "bookworm beancount",
    rows = {
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  }, {
    digest = "143ded6e85e5",
    install = "forky beancount",
    rows = {
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
