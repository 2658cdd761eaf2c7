-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "1fd6e5c4b3b2",
    install = "npm deno@2.9.6",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "passed",
      noisy = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
