return {
  install = { pypi = { "pycln==2.6.0" } },
  file = "sample.py",
  input = 'import os\nimport sys\n\nprint("яя😀", sys.argv)\n',
  expected = 'import sys\n\nprint("яя😀", sys.argv)\n',
  conformance = {
    command = "pycln $PATH",
    syntax = "x = (\n",
  },
}
