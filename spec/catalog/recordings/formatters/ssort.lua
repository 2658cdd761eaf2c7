-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/ssort", "-" },
          code = 0,
          stderr = "Sorting -\n1 file was resorted\n",
          stdin = 'def a():\n    return b()\ndef b():\n    return "яя😀"\n',
          stdout = 'def b():\n    return "яя😀"\ndef a():\n    return b()\n'
        } }
    },
    digest = "0e8ee3491113",
    install = "pypi ssort==0.17.0",
    version = "0.17.0"
  } }
