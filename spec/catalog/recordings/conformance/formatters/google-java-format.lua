-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "5ad8dba7613e",
    install = "conda google-java-format==1.35.0",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
