-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/iverilog", "-t", "null", "-Wall", "-y", ".", "<project>/sample.v" },
          code = 0,
          stderr = "<project>/sample.v:2: warning: implicit definition of wire 'spare'.\n"
        } }
    },
    digest = "8d94f5fff6e4",
    install = "forky iverilog",
    version = "13.0"
  } }
