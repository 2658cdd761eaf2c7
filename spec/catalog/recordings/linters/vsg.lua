-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/vsg", "-of", "syntastic", "--stdin" },
          code = 1,
          stdin = "\nENTITY a is -- яя😀\nend entity a;\n",
          stdout = 'ERROR: stdin(2)entity_004 -- Change "ENTITY" to "entity"\n'
        } }
    },
    digest = "1c0e50b78bc0",
    install = "pypi vsg==3.35.0",
    version = "3.35.0"
  } }
