return {
  install = { pypi = { "blue==0.9.1" } },
  file = "sample.py",
  input = 'x=[ "яя😀",1 ]\n',
  expected = "x = ['яя😀', 1]\n",
  conformance = {
    command = "blue $PATH",
    config = { ["pyproject.toml"] = "[tool.blue]\nline-length = 8\n" },
    ignore = { ["pyproject.toml"] = '[tool.blue]\nforce-exclude = "$PATH"\n' },
  },
}
