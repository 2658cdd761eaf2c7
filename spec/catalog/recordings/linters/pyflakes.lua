-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/pyflakes" },
          code = 1,
          stdin = 'print("яя😀", missing)\n',
          stdout = "<stdin>:1:19: undefined name 'missing'\n"
        } }
    },
    digest = "9e3375b2515b",
    install = "pypi pyflakes==4.1.0",
    version = "4.1.0"
  } }
