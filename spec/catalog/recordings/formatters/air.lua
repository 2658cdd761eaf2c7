-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/air", "format", "<project>/.preen.001001001.sample.R" },
          code = 0,
          wrote = {
            ["<project>/.preen.001001001.sample.R"] = 'x <- c("яя😀", 1)\n'
          }
        } }
    },
    digest = "b69c2927c3ba",
    install = "pypi air-formatter==0.12.0",
    version = "0.12.0"
  } }
