-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/erlc", "+strong_validation", "+brief", "-Wall", "-I", "include", "<project>/src/sample.erl" },
          code = 1,
          stdout = "src/sample.erl:3:21: variable 'Missing' is unbound\nsrc/sample.erl:3:3: Warning: variable 'Spare' is unused\n"
        } }
    },
    digest = "f02a2ea9aeef",
    install = "trixie erlang-base",
    version = "27.3.4.1"
  } }
