-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/panache", "--stdin-filename", "<project>/sample.qmd", "lint", "--fix" },
          code = 0,
          stdin = "# яя😀\n\n### Three\n",
          stdout = "# яя😀\n\n## Three\n"
        } }
    },
    digest = "7ebde24eb2fb",
    install = "pypi panache-cli==3.17.1",
    version = "3.17.1"
  } }
