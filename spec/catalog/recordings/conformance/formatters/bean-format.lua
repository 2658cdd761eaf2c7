-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "b124ef43f9e6",
    install = "bookworm beancount",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  }, {
    digest = "8dfd2a8dfe8b",
    install = "forky beancount",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
