-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "55a218b10211",
    install = "forky libperl-critic-perl",
    rows = {
      broken = "passed",
      config = "passed",
      noisy = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
