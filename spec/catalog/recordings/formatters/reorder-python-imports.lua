-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/reorder-python-imports", "--exit-zero-even-if-changed", "-" },
          code = 0,
          stdin = 'import sys\nimport os\n\nprint("яя😀")\n',
          stdout = 'import os\nimport sys\n\nprint("яя😀")\n'
        } }
    },
    digest = "960ee4644db2",
    install = "pypi reorder-python-imports==3.19.0",
    version = "3.19.0"
  } }
