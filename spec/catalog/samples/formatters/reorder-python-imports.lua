return {
  install = { pypi = { "reorder-python-imports==3.19.0" } },
  file = "sample.py",
  input = 'import sys\nimport os\n\nprint("яя😀")\n',
  expected = 'import os\nimport sys\n\nprint("яя😀")\n',
  conformance = {
    command = "reorder-python-imports $PATH",
  },
}
