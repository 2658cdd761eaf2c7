-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/docstrfmt", "-" },
          code = 0,
          stdin = "Title\n=========\n\n* яя😀   one\n* two\n",
          stdout = "#######\n Title\n#######\n\n- яя😀 one\n- two\n"
        } }
    },
    digest = "5325a4363468",
    install = "pypi docstrfmt==2.2.1",
    version = "2.2.1"
  } }
