-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/flake8", "--format=%(path)s:%(row)d:%(col)d:%(code)s:%(text)s", "--no-show-source", "--output-file=", "--stdin-display-name", "<project>/sample.py", "-" },
          code = 1,
          stdin = 'if True:\n\tprint("яя😀", missing)\n\tprint("яя😀", len == None)\n',
          stdout = "<project>/sample.py:2:1:W191:indentation contains tabs\n<project>/sample.py:2:20:F821:undefined name 'missing'\n<project>/sample.py:3:1:W191:indentation contains tabs\n<project>/sample.py:3:19:E711:comparison to None should be 'if cond is None:'\n"
        } }
    },
    digest = "e6bcebae894b",
    install = "bookworm flake8",
    version = "5.0.4"
  }, {
    calls = {
      lint = { {
          argv = { "<bin>/flake8", "--format=%(path)s:%(row)d:%(col)d:%(code)s:%(text)s", "--no-show-source", "--output-file=", "--stdin-display-name", "<project>/sample.py", "-" },
          code = 1,
          stdin = 'if True:\n\tprint("яя😀", missing)\n\tprint("яя😀", len == None)\n',
          stdout = "<project>/sample.py:2:1:W191:indentation contains tabs\n<project>/sample.py:2:20:F821:undefined name 'missing'\n<project>/sample.py:3:1:W191:indentation contains tabs\n<project>/sample.py:3:19:E711:comparison to None should be 'if cond is None:'\n"
        } }
    },
    digest = "c99dbf931c1c",
    install = "forky flake8",
    version = "7.3.0"
  } }
