-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/gersemi", "--quiet", "-" },
          code = 0,
          stdin = 'SET( A   "яя😀" )\n',
          stdout = 'set(A "яя😀")\n'
        } }
    },
    digest = "c5b0f998948e",
    install = "pypi gersemi==0.29.2",
    version = "0.29.2"
  } }
