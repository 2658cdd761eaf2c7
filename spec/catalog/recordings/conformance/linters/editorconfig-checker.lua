-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "5e42843e8fee",
    install = "go github.com/editorconfig-checker/editorconfig-checker/v3/cmd/editorconfig-checker@v3.7.0",
    rows = {
      broken = "passed",
      config = "passed",
      noisy = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
