return {
  install = { pypi = { "basedpyright==1.40.2" } },
  file = "sample.py",
  input = 'print("яя😀", missing)\n',
  findings = { { line = 1, code = "reportUndefinedVariable", text = "missing", severity = "ERROR" } },
}
