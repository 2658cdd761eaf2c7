-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/efmt", "-" },
          code = 0,
          stdin = 'f()->"яя😀".\n',
          stdout = 'f() -> "яя😀".\n'
        } }
    },
    digest = "6a41ca8fac7a",
    install = "crates efmt@0.21.1",
    version = "0.21.1"
  } }
