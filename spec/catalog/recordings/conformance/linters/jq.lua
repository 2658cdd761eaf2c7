-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "941e42e86d7c",
    install = "bookworm jq",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  }, {
    digest = "fc22b3005ff5",
    install = "forky jq",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
