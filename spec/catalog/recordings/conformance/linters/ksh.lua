-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "3ec2fc36a564",
    install = "forky ksh93u+m",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
