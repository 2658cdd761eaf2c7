-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "afeceec4c6e4",
    install = "maven com.palantir.javaformat:palantir-java-format:2.103.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
