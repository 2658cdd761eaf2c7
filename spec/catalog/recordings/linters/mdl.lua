-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/mdl", "--json" },
          code = 1,
          stdin = "# Title\n\n## яя😀:\n",
          stdout = '[{"filename":"(stdin)","line":3,"rule":"MD026","aliases":["no-trailing-punctuation"],"description":"Trailing punctuation in header","docs":"https://github.com/markdownlint/markdownlint/blob/main/docs/RULES.md#md026---trailing-punctuation-in-header"}]\n'
        } }
    },
    digest = "c5de795c093e",
    install = "forky markdownlint",
    version = "0.18.1"
  } }
