-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/panache", "--stdin-filename", "<project>/sample.qmd", "format" },
          code = 0,
          stdin = "Title\n=====\n\n*   яя😀   *one*\n",
          stdout = "# Title\n\n- яя😀 *one*\n"
        } }
    },
    digest = "c1f0678a4703",
    install = "pypi panache-cli==3.17.1",
    version = "3.17.1"
  } }
