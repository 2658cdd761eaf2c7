-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/nickel", "format", "<project>/.preen.001001001.sample.ncl" },
          code = 0,
          wrote = {
            ["<project>/.preen.001001001.sample.ncl"] = '{ name = "яя😀", size = 1 }\n'
          }
        } }
    },
    digest = "2d323b0fa201",
    install = "crates nickel-lang-cli@1.18.0",
    version = "1.18.0"
  } }
