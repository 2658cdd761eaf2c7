return {
  install = { pypi = { "pyrefly==1.4.1" } },
  file = "sample.py",
  input = 'print("яя😀", missing)\n',
  findings = { { line = 1, code = "unknown-name", text = "missing", severity = "ERROR" } },
}
