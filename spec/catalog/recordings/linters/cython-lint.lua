-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/cython-lint", "<project>/sample.pyx" },
          code = 1,
          stdout = "<project>/sample.pyx:1:13: E702 multiple statements on one line (semicolon)\n<project>/sample.pyx:1:22: 'spare' imported but unused\n"
        } }
    },
    digest = "b977260d44a8",
    install = "pypi cython-lint==0.22.0",
    version = "0.16.0"
  } }
