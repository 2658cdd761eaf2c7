-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/shellharden", "--transform", "" },
          code = 0,
          stdin = "echo яя😀 $a\n",
          stdout = 'echo яя😀 "$a"\n'
        } }
    },
    digest = "aea91a225c46",
    install = "crates shellharden@4.3.2",
    version = "4.3.2"
  } }
