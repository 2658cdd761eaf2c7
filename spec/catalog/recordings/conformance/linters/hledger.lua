-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "55405a91527e",
    install = "bookworm hledger",
    rows = {
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  }, {
    digest = "f473a653e60e",
    install = "forky hledger",
    rows = {
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
