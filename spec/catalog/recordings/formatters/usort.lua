-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/usort", "format", "-" },
          code = 0,
          stdin = 'import sys\nimport os\n\nprint("яя😀")\n',
          stdout = 'import os\nimport sys\n\nprint("яя😀")\n'
        } }
    },
    digest = "84e767a5ccae",
    install = "pypi usort==1.1.3",
    version = "1.1.3"
  } }
