-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "46f0c1d51586",
    install = "bookworm eslint",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  }, {
    digest = "eb73545e326f",
    install = "npm eslint@10.17.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
