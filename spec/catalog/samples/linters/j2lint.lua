return {
  install = { pypi = { "j2lint==1.3.0" } },
  file = "sample.j2",
  filetype = "jinja",
  input = "Hello\nяя😀 {{name}}\n",
  findings = { { line = 2, code = "S1", text = "яя😀 {{name}}", severity = "INFO" } },
  conformance = {
    command = "j2lint --json $PATH",
  },
}
