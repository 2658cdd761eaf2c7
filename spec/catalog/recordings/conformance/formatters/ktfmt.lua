-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "a27894e5cd70",
    install = "maven com.facebook:ktfmt:0.64",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
