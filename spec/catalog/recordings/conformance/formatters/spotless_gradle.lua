-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "9e26f00bf19b",
    install = "maven com.diffplug.spotless:spotless-plugin-gradle:8.0.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
