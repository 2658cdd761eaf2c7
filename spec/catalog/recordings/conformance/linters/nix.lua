-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "6500147053ab",
    install = "bookworm nix-bin",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  }, {
    digest = "f21a9f9afdce",
    install = "forky nix-bin",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
