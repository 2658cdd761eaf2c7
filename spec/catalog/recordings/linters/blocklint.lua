-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/blocklint", "--stdin", "--end-pos" },
          code = 0,
          stdin = "яя😀 white-list here\n",
          stdout = 'stdin:1:5:14: use of "whitelist"\n'
        } }
    },
    digest = "67a3543a831e",
    install = "pypi blocklint==0.3.0",
    version = "0.3.0"
  } }
