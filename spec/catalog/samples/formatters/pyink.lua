return {
  install = { pypi = { "pyink==26.5.1" } },
  file = "sample.py",
  input = 'x=[ "яя😀",1 ]\n',
  expected = 'x = ["яя😀", 1]\n',
  conformance = {
    command = "pyink $PATH",
    config = { ["pyproject.toml"] = "[tool.pyink]\nline-length = 8\n" },
    ignore = { ["pyproject.toml"] = '[tool.pyink]\nextend-exclude = "$PATH"\n' },
  },
}
