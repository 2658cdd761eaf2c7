return {
  install = { pypi = { "ufmt==2.9.1" } },
  file = "sample.py",
  input = 'import sys\nimport os\nx=[ "яя😀",1 ]\n',
  expected = 'import os\nimport sys\n\nx = ["яя😀", 1]\n',
  conformance = {
    command = "ufmt format $PATH",
    config = { ["pyproject.toml"] = "[tool.black]\nline-length = 8\n" },
    ignore = { ["pyproject.toml"] = '[tool.ufmt]\nexcludes = ["$PATH"]\n' },
  },
}
