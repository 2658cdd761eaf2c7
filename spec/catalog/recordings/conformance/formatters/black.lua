-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "2483316a81b9",
    install = "bookworm black",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "passed",
      noisy = "failed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  }, {
    digest = "506e7e7f2082",
    install = "forky black",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "passed",
      noisy = "failed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
