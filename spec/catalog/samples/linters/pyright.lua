return {
  install = { npm = { "pyright@1.1.414" } },
  file = "sample.py",
  input = 'print("яя😀", missing)\n',
  findings = { { line = 1, code = "reportUndefinedVariable", text = "missing", severity = "ERROR" } },
}
