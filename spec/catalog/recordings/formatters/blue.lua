-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/blue", "--stdin-filename", "<project>/sample.py", "--quiet", "-" },
          code = 0,
          stderr = "<cache>/tools/blue-0.9.1-c30e2aff49/venv/lib/python3.11/site-packages/click/core.py:1371: UserWarning: The parameter --version is used more than once. Remove its duplicate as parameters should be unique.\n  parser = self.make_parser(ctx)\n<cache>/tools/blue-0.9.1-c30e2aff49/venv/lib/python3.11/site-packages/click/core.py:1364: UserWarning: The parameter --version is used more than once. Remove its duplicate as parameters should be unique.\n  self.parse_args(ctx, args)\n",
          stdin = 'x=[ "яя😀",1 ]\n',
          stdout = "x = ['яя😀', 1]\n"
        } }
    },
    digest = "561a0c12eb3b",
    install = "pypi blue==0.9.1",
    version = "0.9.1"
  } }
