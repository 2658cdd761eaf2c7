-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "80d0ba01c2bd",
    install = "conda bicep==0.29.47",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
