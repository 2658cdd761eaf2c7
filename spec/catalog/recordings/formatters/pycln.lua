-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/pycln", "--silence", "-" },
          code = 0,
          stdin = 'import os\nimport sys\n\nprint("яя😀", sys.argv)\n',
          stdout = 'import sys\n\nprint("яя😀", sys.argv)\n'
        } }
    },
    digest = "16c63584d40d",
    install = "pypi pycln==2.6.0",
    version = "2.6.0"
  } }
