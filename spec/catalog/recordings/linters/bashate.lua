-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/bashate", "<project>/sample.sh" },
          code = 1,
          stdout = "<project>/sample.sh:2:1: E003 Indent not multiple of 4\n1 bashate error(s) found\n"
        } }
    },
    digest = "a5654280ec1e",
    install = "pypi bashate==2.1.1",
    version = "2.1.1"
  } }
