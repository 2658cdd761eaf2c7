-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/sleek" },
          code = 0,
          stdin = "select 'яя😀' from a\n",
          stdout = "SELECT\n    'яя😀'\nFROM\n    a\n"
        } }
    },
    digest = "4b299f2c852a",
    install = "crates sleek@0.5.0",
    version = "0.5.0"
  } }
