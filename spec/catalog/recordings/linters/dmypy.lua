-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/dmypy", "run", "--timeout", "50000", "--", "--show-column-numbers", "--show-error-end", "--hide-error-context", "--no-color-output", "--no-error-summary", "--no-pretty", "--junit-xml=", "<project>/sample.py" },
          code = 1,
          stdout = 'Daemon started\nsample.py:2:10:2:16: error: Name "missing" is not defined  [name-defined]\n'
        } }
    },
    digest = "22eb069afaf9",
    install = "forky mypy",
    version = "2.4.0"
  } }
