-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "cc0e1920500b",
    install = "forky ocamlformat",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
