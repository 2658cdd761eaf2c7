-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "8590f0117b47",
    install = "conda fsharplint==0.26.8",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
