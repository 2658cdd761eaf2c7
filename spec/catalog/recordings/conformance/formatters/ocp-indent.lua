-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "c4d1d11a9234",
    install = "forky ocp-indent",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
