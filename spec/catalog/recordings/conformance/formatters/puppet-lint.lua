-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "f89daa9bec3e",
    install = "forky puppet-lint",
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
