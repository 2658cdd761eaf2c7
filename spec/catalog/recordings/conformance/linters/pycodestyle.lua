-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "b59658d75201",
    install = "forky pycodestyle",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "passed",
      noisy = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
