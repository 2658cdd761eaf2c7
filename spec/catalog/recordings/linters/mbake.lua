-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/mbake", "validate", "<project>/Makefile" },
          code = 2,
          stdout = "✗ <project>/Makefile: Invalid syntax\n  Makefile:2: *** missing separator.  Stop.\nFatal error: 1\n"
        } }
    },
    digest = "520f67fe1a05",
    install = "pypi mbake==1.4.6",
    version = "1.4.6"
  } }
