-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/toml-sort", "--in-place", "<project>/.preen.001001001.sample.toml" },
          code = 0,
          wrote = {
            ["<project>/.preen.001001001.sample.toml"] = '[a]\n\n[b]\nz = "яя😀"\ny = 1\n'
          }
        } }
    },
    digest = "592ded7f0736",
    install = "pypi toml-sort==0.25.0",
    version = "0.25.0"
  } }
