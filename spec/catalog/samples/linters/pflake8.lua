return {
  install = { pypi = { "pyproject-flake8==7.0.0" } },
  file = "sample.py",
  input = 'print("яя😀", missing)\n',
  findings = { { line = 1, code = "F821", text = "missing", severity = "ERROR" } },
}
