return {
  install = { pypi = { "usort==1.1.3" } },
  file = "sample.py",
  input = 'import sys\nimport os\n\nprint("яя😀")\n',
  expected = 'import os\nimport sys\n\nprint("яя😀")\n',
}
