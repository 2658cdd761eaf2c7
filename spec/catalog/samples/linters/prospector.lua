return {
  install = { pypi = { "prospector==1.20.0", "typing_extensions==4.15.0" } },
  file = "sample.py",
  input = 'print("яя😀", missing)\n',
  findings = { { line = 1, code = "undefined-variable", text = "missing", severity = "ERROR" } },
}
