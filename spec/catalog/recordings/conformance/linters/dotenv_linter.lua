-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "c407f7ee0277",
    install = "forky dotenv-linter",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
