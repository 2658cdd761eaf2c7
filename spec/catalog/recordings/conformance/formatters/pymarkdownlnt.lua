-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "791ec2a50283",
    install = "pypi pymarkdownlnt==0.9.41",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
