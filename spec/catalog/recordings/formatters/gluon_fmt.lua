-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/gluon", "fmt", "<temp>/preen-mirror.001001001<project>/sample.glu" },
          code = 0,
          cwd = "<temp>/preen-mirror.001001001<project>",
          wrote = {
            ["<temp>/preen-mirror.001001001<project>/sample.glu"] = 'let name = "яя😀"\nname\n'
          }
        } }
    },
    digest = "b40077752e96",
    install = "crates gluon_repl@0.18.4",
    version = "0.18.4"
  } }
