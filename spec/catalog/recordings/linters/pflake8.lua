-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/pflake8", "--format=%(path)s:%(row)d:%(col)d:%(code)s:%(text)s", "--no-show-source", "--output-file=", "--stdin-display-name", "<project>/sample.py", "-" },
          code = 1,
          stdin = 'print("яя😀", missing)\n',
          stdout = "<project>/sample.py:1:19:F821:undefined name 'missing'\n"
        } }
    },
    digest = "7a94917e2304",
    install = "pypi pyproject-flake8==7.0.0",
    version = "7.0.0"
  } }
