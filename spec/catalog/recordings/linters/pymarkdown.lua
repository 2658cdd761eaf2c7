-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/pymarkdown", "scan", "<project>/sample.md" },
          code = 1,
          stdout = "<project>/sample.md:3:5: MD034: Bare URL used (no-bare-urls)\n"
        } }
    },
    digest = "106d4c77ac1c",
    install = "pypi pymarkdownlnt==0.9.41",
    version = "0.9.41"
  } }
