-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "26f7db4f695f",
    install = "forky ocaml-dune",
    rows = {
      broken = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
