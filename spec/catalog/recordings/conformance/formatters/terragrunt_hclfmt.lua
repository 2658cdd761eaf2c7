-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "2dc930b14310",
    install = "conda terragrunt==1.0.6",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
