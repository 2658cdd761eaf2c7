-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/bicep", "format", "--stdout", "<project>/.preen.001001001.main.bicep" },
          code = 0,
          stdout = "var a = {\n  b: 'яя😀'\n}\n"
        } }
    },
    digest = "bec55d3754d5",
    install = "conda bicep==0.29.47",
    version = "0.29.47"
  } }
