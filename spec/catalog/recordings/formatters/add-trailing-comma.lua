-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/add-trailing-comma", "-" },
          code = 1,
          stdin = 'print(\n    "яя😀"\n)\n',
          stdout = 'print(\n    "яя😀",\n)\n'
        } }
    },
    digest = "89391192247f",
    install = "pypi add-trailing-comma==4.0.0",
    version = "4.0.0"
  } }
