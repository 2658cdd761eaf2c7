-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "a9c73076a64c",
    install = "npm svelte-check@4.7.8",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }
