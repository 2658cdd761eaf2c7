-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/typstfmt" },
          code = 0,
          stdin = '#let a() = {\nf("яя😀",1)\n}\n',
          stdout = '#let a() = {\n  f("яя😀", 1)\n}\n'
        } }
    },
    digest = "6696727e5712",
    install = "conda typstfmt==0.2.10",
    version = "0.2.10"
  } }
