-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/joker", "--lint", "<project>/sample.clj" },
          code = 1,
          stderr = "<project>/sample.clj:1:12: Parse error: Unable to resolve symbol: missing\n"
        } }
    },
    digest = "50dc7ff17437",
    install = "conda joker==1.7.1",
    version = "1.7.1"
  } }
