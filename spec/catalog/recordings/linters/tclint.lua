-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/tclint", "-" },
          code = 1,
          stdin = 'puts "яя😀"; puts a b c d\n',
          stdout = "(stdin):1:13: too many arguments for puts: got 4, expected no more than 3 [command-args]\n"
        } }
    },
    digest = "c01f8d381537",
    install = "pypi tclint==0.9.0",
    version = "0.9.0"
  } }
