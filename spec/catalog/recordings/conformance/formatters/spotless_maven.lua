-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "8759f22b3eea",
    install = "maven com.diffplug.spotless:spotless-maven-plugin:3.11.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
