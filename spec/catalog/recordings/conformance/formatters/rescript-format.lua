-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "489eda72ad17",
    install = "npm rescript@11.1.4",
    rows = {
      broken = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  }, {
    digest = "56070de82e40",
    install = "npm rescript@12.2.0",
    rows = {
      broken = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
