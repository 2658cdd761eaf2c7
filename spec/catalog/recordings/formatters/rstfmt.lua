-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/rstfmt", "<project>/.preen.001001001.sample.rst" },
          code = 0,
          wrote = {
            ["<project>/.preen.001001001.sample.rst"] = "#######\n Title\n#######\n\n-  яя😀 one\n-  two\n"
          }
        } }
    },
    digest = "b7c1f6b24087",
    install = "pypi rstfmt==0.0.14",
    version = "0.0.14"
  } }
