-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "9805fc309bb1",
    install = "forky snakemake",
    rows = {
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
