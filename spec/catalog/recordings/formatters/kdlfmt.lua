-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/kdlfmt", "format", "-" },
          code = 0,
          stdin = 'node   "яя😀" {\nchild   1\n}\n',
          stdout = "node яя😀 {\n    child 1\n}\n\n"
        } }
    },
    digest = "ecf17af0ceab",
    install = "crates kdlfmt@0.1.7",
    version = "0.1.7"
  } }
