-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/vsg", "-of", "syntastic", "--fix", "-f", ".preen.001001001.sample.vhd" },
          code = 0,
          wrote = {
            ["<project>/.preen.001001001.sample.vhd"] = "\nentity a is -- яя😀\nend entity a;\n"
          }
        } }
    },
    digest = "1c0e50b78bc0",
    install = "pypi vsg==3.35.0",
    version = "3.35.0"
  } }
