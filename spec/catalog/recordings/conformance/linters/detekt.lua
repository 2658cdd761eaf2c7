-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "4bad1fa1975a",
    install = "maven io.gitlab.arturbosch.detekt:detekt-cli:1.23.8",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
