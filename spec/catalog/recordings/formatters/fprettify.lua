-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/fprettify", "--silent", "<project>/.preen.001001001.sample.f90" },
          code = 0,
          wrote = {
            ["<project>/.preen.001001001.sample.f90"] = 'program a\n   print *, "яя😀", 1 + 2\nend program\n'
          }
        } }
    },
    digest = "cf7da6429a82",
    install = "pypi fprettify==0.3.7",
    version = "0.3.7"
  } }
