-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "cd381c062d48",
    install = "forky python3-yamlfix",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }
