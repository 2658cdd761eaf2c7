-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "81fb33723b3d",
    install = "conda csharpier==0.30.6",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  }, {
    digest = "cdcea6453f54",
    install = "conda csharpier==1.2.1",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
