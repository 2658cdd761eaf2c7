-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/pymarkdownlnt", "--return-code-scheme", "minimal", "fix", "<project>/.preen.001001001.sample.md" },
          code = 0,
          stdout = "Fixed: <project>/.preen.001001001.sample.md\n",
          wrote = {
            ["<project>/.preen.001001001.sample.md"] = "# яя😀\n\ntext\n"
          }
        } }
    },
    digest = "bf1edc714fb9",
    install = "pypi pymarkdownlnt==0.9.41",
    version = "0.9.41"
  } }
