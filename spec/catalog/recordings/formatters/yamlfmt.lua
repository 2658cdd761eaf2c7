-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/yamlfmt", "-" },
          code = 0,
          stdin = "a:\n      b:   яя😀\n",
          stdout = "a:\n  b: яя😀\n"
        } }
    },
    digest = "5247bc9d0fb1",
    install = "conda yamlfmt==0.21.0",
    version = "0.21.0"
  } }
