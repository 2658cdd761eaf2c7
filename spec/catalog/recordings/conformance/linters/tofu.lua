-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "3bebcd9a5fb4",
    install = "go github.com/opentofu/opentofu/cmd/tofu@v1.12.6",
    rows = {
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
