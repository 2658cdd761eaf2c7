-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/mandoc", "-T", "lint", "-W", "style" },
          code = 3,
          stdin = ".TH SAMPLE 1 2020-01-01\n.SH NAME\nsample \\- яя😀\n.NOPE\n",
          stdout = "mandoc: <stdin>:4:2: ERROR: skipping unknown macro: .NOPE\n"
        } }
    },
    digest = "bdc74c23e4f4",
    install = "forky mandoc",
    version = "1.14.6"
  } }
