return {
  install = { pypi = { "refurb==2.3.1" } },
  file = "sample.py",
  input = 'print("яя😀", int(0))\n',
  findings = { { line = 1, code = "FURB123", text = "int(0)", severity = "INFO" } },
}
