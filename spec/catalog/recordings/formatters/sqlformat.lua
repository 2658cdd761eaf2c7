-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/sqlformat", "--reindent", "-" },
          code = 0,
          stdin = "select 'яя😀' as a, b from t where b = 1;\n",
          stdout = "select 'яя😀' as a,\n       b\nfrom t\nwhere b = 1;"
        } }
    },
    digest = "d36456e260d7",
    install = "pypi sqlparse==0.6.1",
    version = "0.6.1"
  } }
