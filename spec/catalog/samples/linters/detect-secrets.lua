return {
  install = { pypi = { "detect-secrets==1.5.0" } },
  file = "sample.py",
  input = 'user = "яя😀"\npassword = "example42"\n',
  findings = { { line = 2, code = "Secret Keyword", text = 'password = "example42"', severity = "WARN" } },
  conformance = {
    command = "detect-secrets scan --no-verify $PATH",
  },
}
