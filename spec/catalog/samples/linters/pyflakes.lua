return {
  install = { pypi = { "pyflakes==4.1.0" } },
  file = "sample.py",
  input = 'print("яя😀", missing)\n',
  findings = { { line = 1, text = "missing", severity = "ERROR" } },
  conformance = {
    command = "pyflakes $PATH",
  },
}
