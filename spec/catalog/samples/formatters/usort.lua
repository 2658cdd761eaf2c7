return {
  install = { pypi = { "usort==1.1.3" } },
  file = "sample.py",
  input = 'import sys\nimport os\n\nprint("яя😀")\n',
  expected = 'import os\nimport sys\n\nprint("яя😀")\n',
  conformance = {
    command = "usort format $PATH",
    config = { ["pyproject.toml"] = '[tool.usort.known]\nfirst_party = ["os"]\n' },
    ignore = { ["pyproject.toml"] = '[tool.usort]\nexcludes = ["$PATH"]\n' },
  },
}
