-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "78d0e59af516",
    install = "npm google-java-format@2.3.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
