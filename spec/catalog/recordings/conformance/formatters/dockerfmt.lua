-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "54aa70c4898f",
    install = "npm @reteps/dockerfmt@0.5.4",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
