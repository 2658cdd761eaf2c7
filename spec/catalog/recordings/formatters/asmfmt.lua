-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/asmfmt" },
          code = 0,
          stdin = "// яя😀\nTEXT ·f(SB),$0\nRET\n",
          stdout = "// яя😀\nTEXT ·f(SB), $0\n\tRET\n"
        } }
    },
    digest = "9e3bd654f82b",
    install = "go github.com/klauspost/asmfmt/cmd/asmfmt@v1.3.2",
    version = "1.3.2"
  } }
