-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "53eeea090180",
    install = "go github.com/opentofu/opentofu/cmd/tofu@v1.12.6",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
