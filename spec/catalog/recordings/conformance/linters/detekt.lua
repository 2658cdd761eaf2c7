-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "0143e57721b5",
    install = "maven io.gitlab.arturbosch.detekt:detekt-cli:1.23.8",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
