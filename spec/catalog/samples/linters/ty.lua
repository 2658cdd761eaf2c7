return {
  install = { pypi = { "ty==0.0.104" } },
  file = "sample.py",
  input = 'print("яя😀", missing)\n',
  findings = { { line = 1, code = "unresolved-reference", text = "missing", severity = "ERROR" } },
}
