-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "5ce19684451b",
    install = "maven org.scalameta:scalafmt-cli_2.13:3.7.17",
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
